// Gives axe's violations, or nothing if axe is not in the page yet.
async (options) => {
  // axe makes thousands of ranges, and is done with each before the next. Until they are collected,
  // every later change to the page must update them all. So it is lent one.
  const range = document.createRange();
  document.createRange = () => {
    range.collapse();
    return range;
  };
  try {
    return (await self.axe?.run(options))?.violations;
  } finally {
    delete document.createRange;
  }
};
