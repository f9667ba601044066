#include "model/formats/greek.h"

static const struct {
  const char *name, *letter;
} letters[] = {
    {"alpha", "α"},      {"beta", "β"},    {"gamma", "γ"},  {"delta", "δ"},  {"epsilon", "ε"},
    {"varepsilon", "ε"}, {"zeta", "ζ"},    {"eta", "η"},    {"theta", "θ"},  {"vartheta", "θ"},
    {"iota", "ι"},       {"kappa", "κ"},   {"lambda", "λ"}, {"mu", "μ"},     {"nu", "ν"},
    {"xi", "ξ"},         {"pi", "π"},      {"rho", "ρ"},    {"varrho", "ρ"}, {"sigma", "σ"},
    {"tau", "τ"},        {"upsilon", "υ"}, {"phi", "φ"},    {"varphi", "φ"}, {"chi", "χ"},
    {"psi", "ψ"},        {"omega", "ω"},   {"Gamma", "Γ"},  {"Delta", "Δ"},  {"Theta", "Θ"},
    {"Lambda", "Λ"},     {"Xi", "Ξ"},      {"Pi", "Π"},     {"Sigma", "Σ"},  {"Upsilon", "Υ"},
    {"Phi", "Φ"},        {"Psi", "Ψ"},     {"Omega", "Ω"},
};

gunichar
qd_greek_letter(const char *name, gsize length)
{
  for (gsize n = 0; n < G_N_ELEMENTS(letters); n++)
    if (strncmp(letters[n].name, name, length) == 0 && !letters[n].name[length])
      return g_utf8_get_char(letters[n].letter);
  return 0;
}

const char *
qd_greek_name(gunichar letter)
{
  for (gsize n = 0; n < G_N_ELEMENTS(letters); n++)
    if (g_utf8_get_char(letters[n].letter) == letter)
      return letters[n].name;
  return NULL;
}
