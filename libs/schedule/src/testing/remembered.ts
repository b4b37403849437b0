/** Works out each task's value once, so that a recursion over links ends soon. */
export function remembered<Value>(find: (task: number) => Value) {
  const known = new Map<number, Value>();
  return (task: number) => {
    if (!known.has(task)) known.set(task, find(task));
    return known.get(task) as Value;
  };
}
