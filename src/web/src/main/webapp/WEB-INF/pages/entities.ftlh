<@ui.page "Entities" "/entities">
  <@ui.heading "Entities" "Each has its own schedule, runs and roles."/>
  <#list entities>
    <@ui.table "Entities", ["Entity", "Closes", "Next period", "Due", "Your roles"]>
      <#items as entity>
        <tr>
          <th scope="row"><a href="/entities/${entity.id}">${entity.name}</a></th>
          <#if entity.nextCloses?has_content>
            <td>${show.words(entity.schedule.frequency)}</td>
            <td class="whole">${entity.nextCloses[0].periodEnd}</td>
            <td class="whole">${show.local(entity.nextCloses[0].dueAt)}</td>
          <#else>
            <td colspan="3" class="muted">Not scheduled</td>
          </#if>
          <td>${entity.myRoles?join(", ")?lower_case?cap_first}</td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <p class="empty">There is no entity for which you have a role.</p>
  </#list>
  <#if ui.holdsEverywhere("ADMINISTRATOR")>
    <h2>Add an entity</h2>
    <@form.post "/entities">
      <@form.input name="name" label="Name" required=true hint="Spelled as in the entity setting of its bundles."/>
      <button class="primary">Add the entity</button>
    </@form.post>
  </#if>
</@ui.page>
