/** A sleep that an event can end. */
export class Bell {
  private wake = (): void => {};

  /** Timers cannot count beyond 2^31 milliseconds, and whoever sleeps looks at the clock again. */
  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.min(Math.ceil(milliseconds), 2 ** 30));
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  ring(): void {
    this.wake();
  }
}
