// Follows a run until its end, through any loss of the connection.

const RETRY_MILLISECONDS = 1000;
/** The solver converts and sends each tour that is asked for, so large ones are asked for less often. */
const PLACES_PER_SECOND = 25000;
/** The status of an answer from another run, which has taken this one's port. */
const GONE = 410;

/**
 * Asks again as soon as there is an answer, which the solver holds back for a second. So no timer
 * is needed while all is well, and a tab in the background keeps up.
 *
 * @param {string} page this page's name @param {Update} update the first @param {number} places
 * @param {(update: Update) => void} heard @param {() => void} lost
 */
async function follow(page, update, places, heard, lost) {
  let known = { version: update.state.tourVersion, at: performance.now() };
  const ask = async () => {
    const due = performance.now() - known.at >= (1000 * places) / PLACES_PER_SECOND;
    const wanted = !known.version || (due && !document.hidden);
    const response = await fetch(`state?page=${page}${wanted ? `&tour=${known.version}` : ""}`);
    if (response.status === GONE) location.reload();
    return response.json();
  };
  for (let next = ask().catch(() => null); next; ) {
    const news = await next;
    if (!news) {
      lost();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    } else if (news.tour) {
      known = { version: news.state.tourVersion, at: performance.now() };
    }
    // Before the drawing, which may be slow, so that the solver knows that the page is still there.
    next = news?.state.stop ? null : ask().catch(() => null);
    if (news) heard(news);
  }
}
