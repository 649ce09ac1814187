package heap

import (
	"runtime"
	"syscall"
)

// askForLargePages has the start of the heap mapped 2 MiB at a time, where the
// system does so only on request. Faults on 4 KiB pages are otherwise a third of
// a short run. The block is never touched, and is freed for the heap to use.
func askForLargePages(size int) {
	syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only advice, which may be refused
	runtime.GC()
}
