// Makes this browser an older one, by deleting globals and their members.
(paths) => {
  const holders = paths.map(([name, member]) =>
    member ? [[self[name], self[name]?.prototype], member] : [[self], name],
  );
  for (const [objects, key] of holders) {
    for (const object of objects) if (object) Reflect.deleteProperty(object, key);
  }
};
