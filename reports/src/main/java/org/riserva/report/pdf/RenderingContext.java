package org.riserva.report.pdf;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import net.sf.jasperreports.engine.SimpleJasperReportsContext;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.repo.InputStreamResource;
import net.sf.jasperreports.repo.RepositoryService;
import net.sf.jasperreports.repo.Resource;
import org.jspecify.annotations.Nullable;

/**
 * JasperReports with nothing but our fonts and colour profile. It searches the class path for no
 * extensions, which saves time at each start, and it can open no file or address.
 */
final class RenderingContext extends SimpleJasperReportsContext {
  static final String COLOUR_PROFILE = "sRGB.icc";

  private final List<FontFamily> families;

  RenderingContext(FontFamily... families) {
    this.families = List.of(families);
  }

  @Override
  public <T> List<T> getExtensions(Class<T> type) {
    List<?> found = List.of();
    if (type == FontFamily.class) {
      found = families;
    } else if (type == RepositoryService.class) {
      found = List.of(new Resources());
    }
    return found.stream().map(type::cast).toList();
  }

  private static final class Resources implements RepositoryService {
    @Override
    public @Nullable Resource getResource(String name) {
      return getResource(name, InputStreamResource.class);
    }

    @Override
    public <K extends Resource> @Nullable K getResource(String name, Class<K> type) {
      InputStream in =
          name.equals(COLOUR_PROFILE)
              ? new ByteArrayInputStream(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData())
              : RenderingContext.class.getClassLoader().getResourceAsStream(name);
      if (in == null) {
        return null;
      }
      InputStreamResource resource = new InputStreamResource();
      resource.setInputStream(in);
      return type.cast(resource);
    }

    @Override
    public void saveResource(String name, Resource resource) {
      throw new UnsupportedOperationException("Rendering stores nothing");
    }
  }
}
