// Makes this browser an older one, by deleting globals and their members.
(paths) => {
  // A window holds its members itself, and not in its prototype.
  const owners = (name) => [self[name], self[name]?.prototype, name === "Window" && self];
  const holders = paths.map(([name, member]) => (member ? [owners(name), member] : [[self], name]));
  for (const [objects, key] of holders) {
    for (const object of objects) if (object) Reflect.deleteProperty(object, key);
  }
};
