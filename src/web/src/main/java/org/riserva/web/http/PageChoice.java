package org.riserva.web.http;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;

/** The query parameters that choose a page of a list. */
public class PageChoice {
  private static final int USUAL_SIZE = 50;

  @QueryParam("page")
  @Nullable Integer page;

  @QueryParam("size")
  @Nullable Integer size;

  /** The first page of the usual size, unless the query says otherwise. */
  public Paging paging() {
    return new Paging(page == null ? 1 : page, size == null ? USUAL_SIZE : size);
  }

  /** The chosen page of a list that is short enough to have been read whole. */
  public <T> Page<T> of(List<T> all) {
    Paging paging = paging();
    return new Page<>(
        all.stream().skip(paging.offset()).limit(paging.size()).toList(),
        all.size(),
        paging.page(),
        paging.size());
  }
}
