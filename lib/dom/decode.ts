/** Percent-decodes as a browser does: what is not well formed stays, and the rest is decoded. */
export const decode = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (bytes) => {
    try {
      return decodeURIComponent(bytes);
    } catch {
      return bytes;
    }
  });
