package org.riserva.web;

import jakarta.ws.rs.core.Application;
import java.util.Map;
import java.util.Set;
import org.riserva.web.api.AccountApi;
import org.riserva.web.api.BackupApi;
import org.riserva.web.api.BundlesApi;
import org.riserva.web.api.EntitiesApi;
import org.riserva.web.api.FairPriceApi;
import org.riserva.web.api.JobsApi;
import org.riserva.web.api.LedgerApi;
import org.riserva.web.api.ResultsApi;
import org.riserva.web.api.RunsApi;
import org.riserva.web.api.TokensApi;
import org.riserva.web.api.UsersApi;
import org.riserva.web.failure.Failures;
import org.riserva.web.http.BrokenReplies;
import org.riserva.web.http.BrowserRules;
import org.riserva.web.http.JsonBodies;
import org.riserva.web.http.Parameters;
import org.riserva.web.login.Gate;
import org.riserva.web.openapi.OpenApi;
import org.riserva.web.page.AccountPage;
import org.riserva.web.page.BundlePages;
import org.riserva.web.page.ComparePage;
import org.riserva.web.page.EntityPages;
import org.riserva.web.page.FairPricePage;
import org.riserva.web.page.JobPages;
import org.riserva.web.page.LedgerPage;
import org.riserva.web.page.LoginPage;
import org.riserva.web.page.OverviewPage;
import org.riserva.web.page.RunActions;
import org.riserva.web.page.RunPages;
import org.riserva.web.page.SubmitPage;
import org.riserva.web.page.UserPages;
import org.riserva.web.view.Assets;
import org.riserva.web.view.Templates;

/**
 * Every route and provider. They are listed, so that nothing in the EAR's libraries joins unasked.
 */
public class WebApplication extends Application {
  @Override
  public Set<Class<?>> getClasses() {
    return Set.of(
        Gate.class,
        BrowserRules.class,
        BrokenReplies.class,
        Parameters.class,
        JsonBodies.class,
        Templates.class,
        Failures.class,
        Assets.class,
        OpenApi.class,
        AccountApi.class,
        BackupApi.class,
        BundlesApi.class,
        EntitiesApi.class,
        FairPriceApi.class,
        JobsApi.class,
        LedgerApi.class,
        ResultsApi.class,
        RunsApi.class,
        TokensApi.class,
        UsersApi.class,
        AccountPage.class,
        BundlePages.class,
        ComparePage.class,
        EntityPages.class,
        FairPricePage.class,
        JobPages.class,
        LedgerPage.class,
        LoginPage.class,
        OverviewPage.class,
        RunActions.class,
        RunPages.class,
        SubmitPage.class,
        UserPages.class);
  }

  @Override
  public Map<String, Object> getProperties() {
    return Map.of(
        // Redirects stay relative, and so right behind a proxy.
        "jersey.config.server.headers.location.relative.resolution.disabled", true,
        "jersey.config.server.wadl.disableWadl", true,
        "jersey.config.beanValidation.disable.server", true,
        "jersey.config.disableAutoDiscovery", true);
  }
}
