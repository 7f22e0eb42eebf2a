// The engine's tests run a second time with this, on the source that the kernel is compiled from.
import { vi } from 'vitest';

vi.mock('../src/kernel/built.js', () => ({ builtKernel: () => undefined }));
