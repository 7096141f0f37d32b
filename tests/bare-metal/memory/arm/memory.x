/* QEMU's mps2-an386, and its microbit with both memories enlarged. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 4M
  RAM : ORIGIN = 0x20000000, LENGTH = 128K
}
