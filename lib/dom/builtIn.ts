/** A property as the platform defines it. On a form, a field named `id` or `style` hides that. */
export const builtIn = <Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): Owner[Name] => Reflect.get(Object.getPrototypeOf(owner) as Owner, name, owner);
