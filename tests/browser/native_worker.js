// Stands in for the worker, and has the host's own Python answer. It starts much sooner.
const session = crypto.randomUUID();
let calls = Promise.resolve();

function call(action, body) {
  calls = calls.then(() => fetch(`${action}?${session}`, { method: "POST", body }));
  return calls.then((reply) => reply.text());
}

self.onmessage = async ({ data: { request, file } }) => {
  if (file) {
    const content = new FileReaderSync().readAsDataURL(file.content).split(",")[1];
    call("keep-file", JSON.stringify([file.key, content]));
  }
  if (request) postMessage(await call("ask", JSON.stringify(request)));
};
postMessage('[{"kind":"ready"}]');
