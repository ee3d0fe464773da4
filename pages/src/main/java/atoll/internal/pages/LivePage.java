package atoll.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a run's page and a server say to each other, whichever server that is. */
public final class LivePage {
  /**
   * A page asks again as soon as it has an answer, and the server sets the pace, since a browser
   * slows the timers of a tab in the background.
   */
  public static final Duration PACE = Duration.ofSeconds(1);

  private static final Pattern PAGE = Pattern.compile("\\bpage=([\\w-]{1,64})");
  private static final Pattern KNOWN_TOUR = Pattern.compile("\\btour=(\\d{1,18})");

  private LivePage() {}

  /** The page, which asks for news under this name; with none, the report so far. */
  public static byte[] html(RunView view, @Nullable String name) {
    return view.page(name, view.update(0));
  }

  /** The name in a page's query, or nothing. */
  public static String nameIn(String query) {
    Matcher named = PAGE.matcher(query);
    return named.find() ? named.group(1) : "";
  }

  /** The answer to a page's query. */
  public static byte[] news(RunView view, String query) {
    return Page.json(view.update(tourIn(query))).getBytes(UTF_8);
  }

  /** A page names the tour that it has when it is ready for a newer one. */
  static long tourIn(String query) {
    Matcher known = KNOWN_TOUR.matcher(query);
    return known.find() ? Long.parseLong(known.group(1)) : Long.MAX_VALUE;
  }
}
