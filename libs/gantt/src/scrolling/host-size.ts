import { DestroyRef, ElementRef, inject, type Signal, signal } from '@angular/core';

/** The size of the component being constructed: zero until it is laid out. */
export function hostSize(): Signal<{ width: number; height: number }> {
  const size = signal({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) =>
    size.set({ width: contentRect.width, height: contentRect.height }),
  );
  observer.observe(inject(ElementRef).nativeElement);
  inject(DestroyRef).onDestroy(() => observer.disconnect());
  return size;
}
