<#assign title = problem.status?switch(403, "Not allowed", 404, "Not found", 500, "Something went wrong", 503, "Not just now", 507, "A disk is full", "That did not work")>
<@ui.page title>
  <@ui.heading title/>
  <p>${problem.detail}</p>
  <@ui.bullets problem.problems/>
  <p><a href="/">Go to the overview</a></p>
</@ui.page>
