// The entry points beside this file have only types.
