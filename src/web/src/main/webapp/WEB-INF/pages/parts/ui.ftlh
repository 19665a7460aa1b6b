<#-- The frame of every page, and the small pieces that several pages share. -->

<#function holds roles...>
  <#return me.grants?filter(grant -> roles?seq_contains(grant.role?string))?has_content>
</#function>

<#function holdsEverywhere roles...>
  <#return me.grants?filter(grant -> !grant.entityId?? && roles?seq_contains(grant.role?string))?has_content>
</#function>

<#macro page title tab="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Riserva</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/riserva.css">
<script type="module" src="/assets/riserva.js"></script>
</head>
<body>
<header class="masthead">
  <a class="skip" href="#main">Skip to the content</a>
  <div>
    <a class="brand" href="/">Riserva</a>
    <#if me??>
      <nav aria-label="Main">
        <@link "/" "Overview" tab/>
        <#if holds("PREPARER")><@link "/submit" "Submit" tab/></#if>
        <@link "/runs" "Runs" tab/>
        <@link "/bundles" "Bundles" tab/>
        <@link "/compare" "Compare" tab/>
        <@link "/fair-price" "Fair price" tab/>
        <#if holds("AUDITOR", "ADMINISTRATOR")><@link "/ledger" "Ledger" tab/></#if>
        <@link "/entities" "Entities" tab/>
        <#if holds("ADMINISTRATOR")><@link "/users" "Users" tab/></#if>
      </nav>
      <div class="account">
        <a href="/account"><span class="unseen">Account of </span>${me.name}</a>
        <@form.post "/account/logout"><button class="link">Log out</button></@form.post>
      </div>
    </#if>
  </div>
</header>
<main id="main" tabindex="-1">
  <#if notice??><p class="message good" role="status">${notice}</p></#if>
  <#if refusal??><p class="message bad" role="alert">${refusal.detail}</p></#if>
  <#nested>
</main>
</body>
</html>
</#macro>

<#macro link href label current>
  <a href="${href}"<#if href == current> aria-current="page"</#if>>${label}</a>
</#macro>

<#-- A page's title, a line about it, and (nested) its actions. -->
<#macro heading title about="">
  <div class="heading">
    <div><h1>${title}</h1><#if about?has_content><p>${about}</p></#if></div>
    <div class="actions"><#nested></div>
  </div>
</#macro>

<#-- A table that scrolls sideways, also by keyboard. A column named "#x" holds figures. -->
<#macro table label columns class="" caption="">
  <#-- The caption names the unit, so it must not scroll out of sight. -->
  <#if caption?has_content><p class="caption">${caption}</p></#if>
  <div class="scroll" tabindex="0" role="group" aria-label="${label}">
    <table class="${class}">
      <thead><tr>
        <#list columns as column>
          <#if column?remove_beginning("#")?has_content>
            <th scope="col"<#if column?starts_with("#")> class="number"</#if>>${column?remove_beginning("#")}</th>
          <#else>
            <td></td>
          </#if>
        </#list>
      </tr></thead>
      <tbody><#nested></tbody>
    </table>
  </div>
</#macro>

<#-- Links to the neighbouring pages of a list, with the same search. -->
<#macro pager list path>
  <#local first = (list.page - 1) * list.size>
  <#local query = entered?keys?filter(name -> name != "page")?map(name -> name?url + "=" + entered[name]?url + "&")?join("")>
  <nav class="pager" aria-label="Pages">
    <#if list.items?has_content>
      <span>${show.number(first + 1, 0)} to ${show.number(first + list.items?size, 0)} of ${show.number(list.total, 0)}</span>
    </#if>
    <#if list.page gt 1><a href="${path}?${query}page=${list.page - 1}" rel="prev">Previous</a></#if>
    <#if first + list.size lt list.total><a href="${path}?${query}page=${list.page + 1}" rel="next">Next</a></#if>
  </nav>
</#macro>

<#macro state name label=""><span class="state ${name}">${label?has_content?then(label, show.words(name))}</span></#macro>

<#macro bullets lines>
  <#list lines><ul><#items as line><li>${line}</li></#items></ul></#list>
</#macro>

<#-- The result of a check, and what it found. -->
<#macro outcome passed summary findings>
  <p class="message ${passed?then('good', 'bad')}" role="status"><strong>${passed?then("Passed.", "Failed.")}</strong> ${summary}</p>
  <@bullets findings/>
</#macro>

<#macro roles grants>
  <#list grants as grant>${show.words(grant.role)} (${grant.entity!"all entities"})<#sep>, <#else><span class="muted">None</span></#list>
</#macro>

<#-- What a bundle's reader warned of, and how it differs from the one before. -->
<#macro changes warnings changed>
  <#if warnings?has_content><h2>Warnings</h2><@bullets warnings/></#if>
  <#if changed.changes??>
    <@report.whole changed.changes/>
    <p class="note">Compared with <a href="/bundles/${changed.previousBundleId}">bundle ${changed.previousBundleId}</a>.</p>
  <#elseif changed.warning??>
    <p class="message warn">${changed.warning}</p>
  <#elseif !changed.previousBundleId??>
    <p class="empty">This is the entity’s first bundle, so there is nothing to compare it with.</p>
  </#if>
</#macro>
