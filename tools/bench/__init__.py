"""The benchmark. Each module here with a `measure(T, page)` is a scenario; docs/performance.md says how to add one."""
