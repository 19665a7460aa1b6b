<@ui.page "Ledger" "/ledger">
  <@ui.heading "Ledger" "Every event, newest first. Each entry’s hash covers the one before, so a change shows against a checkpoint kept elsewhere.">
    <a class="button" href="/api/ledger/checkpoint">Download a checkpoint</a>
  </@ui.heading>
  <#if audit??>
    <@ui.outcome audit.intact() "${show.number(audit.entries, 0)} entries and ${show.number(audit.files, 0)} stored files were checked, "
        + audit.signer???then("against a checkpoint signed by ${audit.signer}.", "without a checkpoint: entries cut from the end would not show.") audit.findings/>
  </#if>
  <div class="columns">
    <@form.search "/ledger" "Show"><@form.entity/></@form.search>
    <#if ui.holdsEverywhere("AUDITOR", "ADMINISTRATOR")>
      <@form.post action="/ledger/verification" class="row" files=true>
        <@form.input name="checkpoint" label="An earlier checkpoint (optional)" type="file"/>
        <button>Verify the ledger</button>
      </@form.post>
    </#if>
  </div>
  <#list entries.items>
    <@ui.table "Ledger", ["Entry", "Time", "By", "Event", "Subject", "Facts and hash"]>
      <#items as entry>
        <tr>
          <th scope="row">${entry.number}</th>
          <td class="whole">${show.instant(entry.at)}</td>
          <td>${entry.actor}</td>
          <td class="whole">${show.words(entry.action)}</td>
          <td class="whole"><#if entry.subject?matches(r"run\W\d+")><@runs.link entry.subject?replace(r"\D", "", "r")/><#else>${entry.subject}</#if></td>
          <td class="hash">
            <details>
              <summary>${entry.hash?truncate_c(16, "")}</summary>
              <dl class="facts">
                <dt>hash</dt><dd>${entry.hash}</dd>
                <#list entry.details as name, value><dt>${name}</dt><dd>${value}</dd></#list>
              </dl>
            </details>
          </td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <p class="empty">There is no entry here.</p>
  </#list>
  <@ui.pager entries "/ledger"/>
</@ui.page>
