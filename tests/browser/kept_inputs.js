// Adds to the inputs that the browser keeps, as version 1 stored them, or else lists them all.
async (added) => {
  const done = (request) =>
    new Promise((resolve) => {
      request.onsuccess = () => resolve(request.result);
    });
  const opening = indexedDB.open("repetend-inputs");
  opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
  const database = await done(opening);
  const store = () => database.transaction("inputs", "readwrite").objectStore("inputs");
  for (const { key, name, text, bytes } of added) {
    await done(store().put({ name, content: text ?? new Blob([new Uint8Array(bytes)]) }, key));
  }
  const listed = [];
  for (const key of added.length ? [] : await done(store().getAllKeys())) {
    const { name, content } = await done(store().get(key));
    const bytes = content instanceof Blob && [...new Uint8Array(await content.arrayBuffer())];
    listed.push({ key, name, ...(bytes ? { bytes } : { text: content }) });
  }
  database.close();
  return listed;
};
