<@runs.frame "Sign-off" "/sign-off">
  <h2>Sign-off</h2>
  <#if run.headline??><@runs.headline run/></#if>
  <#if document??>
    <#list document.sections[0].blocks?filter(block -> (block.role!"") == "WARNING") as block>
      <p class="message warn">${block.text}</p>
    </#list>
    <#list document.sections?filter(section -> section.id == "reconciliation") as section>
      <#assign warnings = section.blocks?filter(block -> (block.role!"") == "BULLET")?map(block -> block.text)>
      <#if warnings?has_content>
        <h3>Warnings and notes on the input</h3>
        <@ui.bullets warnings[0..*50]/>
        <#if warnings?size gt 50><p><a href="/runs/${run.id}/sections/reconciliation">Data reconciliation</a> lists the rest.</p></#if>
      </#if>
    </#list>
  </#if>
  <#if filed??>
    <h3>Filing</h3>
    <@ui.table "Filing", ["File", "State", "SHA-256"]>
      <#list run.files?filter(file -> filed.ready[file.name]??) as file>
        <tr>
          <th scope="row"><a href="/runs/${run.id}/filing?file=${file.name}">${file.name}</a><#if filed.resubmission>, a resubmission</#if></th>
          <td><@runs.readiness filed.ready[file.name]/></td>
          <td class="hash">${file.sha256}</td>
        </tr>
      </#list>
    </@ui.table>
    <#list ((document.sections)![])?filter(section -> section.id == "filing") as section>
      <#list section.blocks?filter(block -> block.rows??) as table><@report.table table document ""/></#list>
    </#list>
  </#if>
  <#if run.decision??>
    <dl class="facts">
      <dt>${show.words(run.status)}</dt><dd>${show.instant(run.decision.at)} by ${run.decision.by}</dd>
      <#if run.decision.comment??><dt>Comment</dt><dd class="lines">${run.decision.comment}</dd></#if>
      <#if run.decision.supersedes??>
        <dt>Restates</dt><dd><a href="/runs/${run.decision.supersedes}">Run ${run.decision.supersedes}</a></dd>
        <dt>Reason</dt><dd class="lines">${run.decision.restatementReason}</dd>
      </#if>
      <dt>Certificate</dt><dd><a href="/api/runs/${run.id}/certificate.pdf">certificate.pdf</a></dd>
    </dl>
  <#elseif run.canReject>
    <p>A decision is final. It is recorded in the ledger and in a certificate that names the report’s hash.</p>
    <#if !run.canApprove><p class="message">You submitted or started this run, so someone else must approve it.</p></#if>
    <@form.post "/runs/${run.id}/approval">
      <@form.text name="comment" label="Comment" hint="Needed to reject."/>
      <#if run.canApprove && run.wouldSupersede??>
        <p class="message warn">Approving restates this date and supersedes <@runs.link run.wouldSupersede/>, which stays in the archive.
          <a href="/compare?earlier=${run.wouldSupersede}&amp;later=${run.id}">Compare the two</a>.</p>
        <#if filed?? && !filed.resubmission><p class="message bad">Its filing is marked as a first submission. Run the bundle again to restate.</p></#if>
        <@form.text name="reason" label="Reason for the restatement" hint="Needed to approve."/>
      </#if>
      <div class="actions">
        <#if run.canApprove><button class="primary">Approve</button></#if>
        <button class="danger" formaction="/runs/${run.id}/rejection">Reject</button>
      </div>
    </@form.post>
  <#elseif run.kind == "WHAT_IF">
    <p class="empty">A what-if run is never signed off.</p>
  <#elseif run.status == "COMPLETED">
    <p class="empty">This run waits for an approver who neither submitted nor started it.</p>
  <#else>
    <p class="empty">Only a completed run is signed off.</p>
  </#if>
</@runs.frame>
