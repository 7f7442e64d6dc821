/** Nothing, if the attempt gives up by throwing this kind of error from deep inside. */
export function unless<T>(GivingUp: new () => Error, attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof GivingUp) return undefined;
    throw error;
  }
}
