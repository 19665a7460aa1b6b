<@ui.page "Submit" "/submit">
  <@ui.heading "Submit a bundle" "All the input of one entity at one date. You see its problems and changes before anything is kept.">
    <a class="button" href="/api/bundles/starter.xlsx">Download the starter workbook</a>
  </@ui.heading>
  <#if (refusal.problems)?has_content>
    <h2>Problems</h2>
    <p>Nothing was kept. Correct these and submit again. <a href="/submit/problems.csv">Download the problems</a></p>
    <@ui.table "Problems", ["File", "#Row", "Cause"]>
      <#list refusal.problems as problem>
        <tr><th scope="row">${problem.file}</th><td class="number"><#if problem.row gt 0>${problem.row}</#if></td><td class="prose">${problem.message}</td></tr>
      </#list>
    </@ui.table>
  </#if>
  <#if ui.holds("PREPARER")>
    <@form.post action="/submit" files=true>
      <div class="drop">
        <label for="files">Drop a workbook, a zip or the bundle’s files here</label>
        <input id="files" name="files" type="file" multiple required>
      </div>
      <@form.input name="mortality" label="Mortality tables, if they are loose files" type="file" multiple="multiple"
          hint="What would be in the bundle’s mortality folder. A workbook or a zip holds its own."/>
      <button class="primary">Check the bundle</button>
    </@form.post>
  <#else>
    <p class="empty">Only preparers submit bundles. Ask an administrator for that role.</p>
  </#if>
</@ui.page>
