import { holdLockForLife } from "./life-lock";
import { serveSearch } from "./serve-search";

const post = (message: object): void => self.postMessage(message);
const handle = serveSearch(post);
// A search may keep the thread too busy to be granted the lock, so it waits for that.
const locked = holdLockForLife(post);
self.onmessage = ({ data }) => void locked.then(() => handle(data)).catch(reportError);
