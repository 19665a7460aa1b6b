<#assign path = "/users/" + user.name everywhere = ui.holdsEverywhere("ADMINISTRATOR")>
<@ui.page "User " + user.name "/users">
  <@ui.heading user.name user.active?then("", "This account is disabled.")/>
  <h2>Roles</h2>
  <#list user.grants>
    <@ui.table label="Roles" class="slim" columns=["Role", "Entity", "#Change"]>
      <#items as grant>
        <tr>
          <th scope="row">${show.words(grant.role)}</th>
          <td>${grant.entity!"All entities"}</td>
          <td class="number">
            <#if everywhere || grant.entityId??>
              <@form.post path + "/revocations">
                <input type="hidden" name="role" value="${grant.role}">
                <input type="hidden" name="entityId" value="${grant.entityId!}">
                <button class="link">Take back<span class="unseen"> ${grant.role?lower_case} for ${grant.entity!"all entities"}</span></button>
              </@form.post>
            </#if>
          </td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <p class="empty">This user has no role, and so sees no entity.</p>
  </#list>
  <@form.post action=path + "/grants" class="row">
    <@form.select "role" "Role" form.worded(roles)/>
    <@form.entity everywhere/>
    <button class="primary">Grant the role</button>
  </@form.post>
  <p class="note">Preparers submit bundles and start runs. Approvers sign runs off. Auditors read runs and the ledger.
    Administrators set schedules and roles.</p>
  <#if everywhere>
    <div class="columns">
      <section>
        <h2>Account</h2>
        <@form.post path>
          <@form.input name="email" label="Mail address" type="email" value=user.email!""/>
          <@form.select "active" "State", [["true", "Active"], ["false", "Disabled, with its tokens"]] user.active?c/>
          <button>Save the account</button>
        </@form.post>
      </section>
      <section>
        <h2>Lost password</h2>
        <@form.post path + "/password">
          <@form.input name="password" label="New password" type="password" required=true autocomplete="new-password"/>
          <button>Set the password</button>
        </@form.post>
      </section>
    </div>
  </#if>
</@ui.page>
