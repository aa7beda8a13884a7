/** Not `randomUUID`, which browsers withhold from pages served over plain HTTP. */
export function newClientId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}
