<@ui.page "Log in">
  <div class="narrow">
    <@ui.heading "Log in"/>
    <#if entered.expired??><p class="message warn">Your session had ended, so nothing was changed. Log in again.</p></#if>
    <@form.post "/login">
      <input type="hidden" name="next" value="${entered.next!}">
      <@form.input name="name" label="User name" required=true autocomplete="username" autocapitalize="none"/>
      <@form.input name="password" label="Password" type="password" required=true autocomplete="current-password"/>
      <button class="primary">Log in</button>
    </@form.post>
  </div>
</@ui.page>
