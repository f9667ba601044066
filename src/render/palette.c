#include "render/palette.h"

#define RGB(hex)                                                                                   \
  {                                                                                                \
    ((hex) >> 16) / 255.F, ((hex) >> 8 & 0xff) / 255.F, ((hex)&0xff) / 255.F, 1                    \
  }

const QdPalette *
qd_palette_get(gboolean dark, gboolean high_contrast)
{
  static const QdPalette palettes[2][2] = {
      {{RGB(0xffffff), RGB(0x1d1d20), RGB(0x6b6b73), RGB(0xb4b4bb), RGB(0xdcdce0), RGB(0x1c71d8),
        RGB(0x1b7a4a), RGB(0xc01c28), 0.36F},
       {RGB(0xffffff), RGB(0x000000), RGB(0x38383d), RGB(0x74747a), RGB(0x8e8e95), RGB(0x0b4ea2),
        RGB(0x0f5c35), RGB(0xa51d2d), 0.45F}},
      {{RGB(0x1e1e1e), RGB(0xf6f5f4), RGB(0xa4a4ab), RGB(0x5f5f66), RGB(0x414146), RGB(0x78aeed),
        RGB(0x8ff0a4), RGB(0xff7b63), 0.45F},
       {RGB(0x1e1e1e), RGB(0xffffff), RGB(0xd8d8dc), RGB(0x98989f), RGB(0x808087), RGB(0x99c1f1),
        RGB(0x8ff0a4), RGB(0xff9c8a), 0.5F}},
  };
  return &palettes[dark ? 1 : 0][high_contrast ? 1 : 0];
}

QdColour
qd_hue(int number)
{
  /* Okabe and Ito's colours, which colour-blind viewers can tell apart. */
  static const QdColour hues[QD_N_HUES] = {RGB(0x56b4e9), RGB(0xe69f00), RGB(0x009e73),
                                           RGB(0xcc79a7), RGB(0xd55e00), RGB(0x0072b2),
                                           RGB(0xd4c526)};
  return hues[number];
}
