<@ui.page "Account">
  <#assign about>Roles: <@ui.roles me.grants/></#assign>
  <@ui.heading me.name about/>
  <#if issued??>
    <p class="message good" role="status">Copy the token now, since it is not shown again: <code id="secret">${issued.secret}</code></p>
  </#if>
  <h2 id="tokens">API tokens</h2>
  <p>A program that sends <code>Authorization: Bearer</code> and your token acts as you. The API is described at <a href="/openapi">/openapi</a>.</p>
  <#list tokens>
    <@ui.table "Tokens", ["Label", "User", "Issued", "#Revoked"]>
      <#items as token>
        <tr>
          <th scope="row">${token.label}</th>
          <td>${token.user}</td>
          <td class="whole">${show.instant(token.createdAt)}</td>
          <td class="number">
            <#if token.revokedAt??>
              ${show.instant(token.revokedAt)}
            <#else>
              <@form.post "/account/tokens/${token.id}/revocation"><button class="link">Revoke<span class="unseen"> ${token.label}</span></button></@form.post>
            </#if>
          </td>
        </tr>
      </#items>
    </@ui.table>
  </#list>
  <@form.post action="/account/tokens" class="row">
    <@form.input name="label" label="What the token is for" required=true/>
    <button>Issue a token</button>
  </@form.post>
  <h2>Password</h2>
  <@form.post "/account/password">
    <@form.input name="current" label="Current password" type="password" required=true autocomplete="current-password"/>
    <@form.input name="replacement" label="New password" type="password" required=true autocomplete="new-password"/>
    <@form.input name="repeated" label="New password again" type="password" required=true autocomplete="new-password"/>
    <button class="primary">Change the password</button>
  </@form.post>
</@ui.page>
