// A browser gives no event when a worker closes itself or is killed. But it then frees the worker's Web Locks.

/** What a worker sends once it holds its lock. */
export interface LockNotice {
  readonly type: "lock";
  readonly name: string;
}

/** The lock can be freed before the worker's last messages have arrived. */
const MILLISECONDS_FOR_LAST_MESSAGES = 200;

/** In the worker. Outside a secure context there are no locks, and a sandboxed page is refused them. */
export async function holdLockForLife(post: (notice: LockNotice) => void): Promise<void> {
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  if (!locks) return;
  const name = `symreg-worker-${crypto.randomUUID()}`;
  await new Promise((resolve) => {
    const hold = (): Promise<never> => {
      post({ type: "lock", name });
      resolve(undefined);
      return new Promise(() => {});
    };
    locks.request(name, hold).catch(resolve);
  });
}

/** In the page. */
export function onLockFreed({ name }: LockNotice, listener: () => void): void {
  navigator.locks.request(name, () => void setTimeout(listener, MILLISECONDS_FOR_LAST_MESSAGES)).catch(() => {});
}
