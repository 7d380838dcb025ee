/** A mistake of the user's. Its message is all that they need to see. */
export class UsageError extends Error {}

const causes: Record<string, string | undefined> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop'
}

/** What went wrong, without system call names or a stack. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return causes[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message
}
