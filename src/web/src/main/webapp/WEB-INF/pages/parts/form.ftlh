<#-- Forms. A field shows what was entered if its form is a search or has just been refused. -->

<#assign searching = false fields = 0>

<#macro post action class="" files=false>
  <form method="post" action="${action}" class="${class}"<#if files> enctype="multipart/form-data"</#if>>
    <input type="hidden" name="csrf" value="${visit.formToken()}">
    <#nested>
  </form>
</#macro>

<#macro search action button>
  <#assign searching = true>
  <form action="${action}" class="row"><#nested><button class="primary">${button}</button></form>
  <#assign searching = false>
</#macro>

<#function current name otherwise>
  <#return (searching || refusal??)?then(entered[name]!otherwise, otherwise)>
</#function>

<#-- Labels the control that is nested, which takes its id and description as a loop variable. -->
<#macro field label hint>
  <#assign fields++>
  <#local id = "field-" + fields>
  <#local attributes>id="${id}"<#if hint?has_content> aria-describedby="${id}-hint"</#if></#local>
  <div class="field">
    <label for="${id}">${label}</label>
    <#nested attributes>
    <#if hint?has_content><span class="hint" id="${id}-hint">${hint}</span></#if>
  </div>
</#macro>

<#macro input name label value="" type="text" hint="" required=false more...>
  <@field label hint; attributes>
    <input ${attributes} name="${name}" type="${type}"<#if required> required</#if>
      <#if type != "password" && type != "file"> value="${current(name, value)}"</#if>
      <#if more?is_hash_ex><#list more as key, setting> ${key}="${setting}"</#list></#if>>
  </@field>
</#macro>

<#macro text name label value="" hint="" required=false>
  <@field label hint; attributes>
    <textarea ${attributes} name="${name}" rows="3"<#if required> required</#if>>${current(name, value)}</textarea>
  </@field>
</#macro>

<#-- Each option is a pair of a value and its label. -->
<#macro select name label options value="" hint="">
  <@field label hint; attributes>
    <select ${attributes} name="${name}">
      <#list options as option>
        <option value="${option[0]}"<#if option[0]?string == current(name, value)?string> selected</#if>>${option[1]}</option>
      </#list>
    </select>
  </@field>
</#macro>

<#function worded words>
  <#return words?map(word -> [word, show.words(word)])>
</#function>

<#macro entity all=true>
  <@select "entityId" "Entity" all?then([["", "All entities"]], []) + entities?map(each -> [each.id, each.name])/>
</#macro>
