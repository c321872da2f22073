const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega';

const symbols = (from: string, commands: string): [string, string][] =>
  [...from].map((character, i) => [character, commands.split(' ')[i]]);

/** What is set as mathematics. */
const SYMBOLS = new Map([
  ...symbols('αβγδεζηθικλμνξοπρςστυφχψω', GREEK.replace(/\w\w+/g, '\\$&')),
  ...symbols(
    'ΓΔΘΛΞΠΣΥΦΨΩϑϕϱϵµℓ',
    String.raw`\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega \vartheta \phi \varrho \epsilon \mu \ell`,
  ),
  ...symbols(
    '<>|[]−×·⋅∞′″‴≈≤≥≠‖∣√',
    String.raw`< > | [ ] - \times \cdot \cdot \infty ' '' ''' \approx \le \ge \ne \| \mid \surd`,
  ),
  ...symbols(
    '∫∑∏∂∈∝∗∘±÷°⊂⊕⋯',
    String.raw`\int \sum \prod \partial \in \propto * \circ \pm \div ^\circ \subset \oplus \cdots`,
  ),
  ...symbols(
    '←→↔↦⌈⌉⌊⌋⟨⟩⁄',
    String.raw`\leftarrow \to \leftrightarrow \mapsto \lceil \rceil \lfloor \rfloor \langle \rangle /`,
  ),
]);

/** Characters that LaTeX would obey, and punctuation. */
const TEXTS = new Map([
  ...[...'&%$#_{}'].map((character): [string, string] => [character, `\\${character}`]),
  ...symbols('\\^~', String.raw`\textbackslash{} \textasciicircum{} \textasciitilde{}`),
  ...symbols('‐‑–—‘’“”…§ß', "- - -- --- ` ' `` '' \\dots{} \\S{} \\ss{}"),
]);

const ACCENTS = new Map(
  symbols('\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u030c\u0327', '` \' ^ ~ = . " v c'),
);
const SUBSCRIPT = /[₀-ₜᵢ-ᵪⱼ]/;
const SUPERSCRIPT = /[²³¹⁰-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜᶠ]/;

function latexCharacter(character: string): string {
  if (TEXTS.has(character)) return TEXTS.get(character)!;
  if (SYMBOLS.has(character)) return `$${SYMBOLS.get(character)}$`;
  if (/^[ -~]$/.test(character)) return character;
  const plain = character.normalize('NFKD');
  const mark = SUBSCRIPT.test(character) ? '_' : SUPERSCRIPT.test(character) ? '^' : undefined;
  const script = SYMBOLS.get(plain) ?? plain;
  if (mark && /^[ -~]+$/.test(script)) return `$${mark}${script.length > 1 ? `{${script}}` : script}$`;
  // pdflatex stops at a character that it has no glyph for, so the last resort is the character's number.
  return plain === character
    ? `(U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`
    : latexText(plain);
}

/** Any text in ASCII that pdflatex sets without a package. */
export function latexText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .normalize('NFD')
    .replace(/(\P{M}|^)(\p{M}*)/gu, (_, base: string, marks: string) =>
      base === '=' && marks === '\u0338'
        ? latexCharacter('≠')
        : [...marks].reduce(
            (set, mark) => (ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${set}}` : set),
            base && latexCharacter(base),
          ),
    );
}
