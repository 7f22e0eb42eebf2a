/** Carries messages between parts that do not know each other. `Topics` maps each topic to its message's type. */
export class MessageBus<Topics> {
  private readonly listeners: { [Topic in keyof Topics]?: readonly ((message: Topics[Topic]) => void)[] } = {};

  /** Returns a function that ends the subscription. */
  subscribe<Topic extends keyof Topics>(topic: Topic, listener: (message: Topics[Topic]) => void): () => void {
    // A wrapper of its own lets the same listener subscribe twice, and a new list keeps a delivery in progress intact.
    const subscription = (message: Topics[Topic]): void => listener(message);
    this.listeners[topic] = [...(this.listeners[topic] ?? []), subscription];
    return (): void => {
      this.listeners[topic] = this.listeners[topic]?.filter((other) => other !== subscription);
    };
  }

  /** Delivers at once, in the order of subscription. What a listener throws reaches the publisher. */
  publish<Topic extends keyof Topics>(topic: Topic, message: Topics[Topic]): void {
    const listeners = this.listeners[topic];
    if (listeners) for (const listener of listeners) listener(message);
  }

  /** Lets a publisher skip building a message that nobody would read. */
  hasListeners(topic: keyof Topics): boolean {
    return (this.listeners[topic]?.length ?? 0) > 0;
  }
}
