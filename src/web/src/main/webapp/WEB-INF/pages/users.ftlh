<@ui.page "Users" "/users">
  <@ui.heading "Users" "Roles are granted per entity, or for all entities."><a class="button" href="/account#tokens">API tokens</a></@ui.heading>
  <#assign withMail = ui.holdsEverywhere("ADMINISTRATOR")>
  <@ui.table "Users", ["User"] + withMail?then(["Mail"], []) + ["Account", "Roles"]>
    <#list users as user>
      <tr>
        <th scope="row"><a href="/users/${user.name}">${user.name}</a></th>
        <#if withMail><td>${user.email!}</td></#if>
        <td><@ui.state user.active?then("good", "disabled") user.active?then("Active", "Disabled")/></td>
        <td class="prose"><@ui.roles user.grants/></td>
      </tr>
    </#list>
  </@ui.table>
  <#if ui.holdsEverywhere("ADMINISTRATOR")>
    <h2>Add a user</h2>
    <@form.post "/users">
      <@form.input name="name" label="User name" required=true autocomplete="off"/>
      <@form.input name="email" label="Mail address (optional)" type="email" hint="For notices of closes that fail, are late or await approval."/>
      <@form.input name="password" label="First password" type="password" required=true autocomplete="new-password"/>
      <button class="primary">Add the user</button>
    </@form.post>
  </#if>
</@ui.page>
