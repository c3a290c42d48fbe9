/**
 * A plain look, mostly in the system's colours: Firefox's for a selection has too little contrast. A page's `::part`
 * rules win over all of it. The host is a flex box since that lines up with its neighbours by its first line, where an
 * inline block would go by the echo.
 */
export const STYLES = `
  :host { display: inline-flex; flex-direction: column; baseline-source: first; inline-size: 16em; max-inline-size: 100%; }
  :host([hidden]), [hidden] { display: none; }
  [part~="box"] {
    position: relative;
    display: flex;
    align-items: baseline;
    gap: 0.4em;
    padding: 0.25em 0.4em;
    border: 1px solid light-dark(#767676, #858585);
    border-radius: 0.2em;
    background: Field;
    color: FieldText;
  }
  [part~="box"]:focus-within { outline: 2px solid Highlight; outline: auto 1px -webkit-focus-ring-color; }
  [part~="invalid"] { border-color: light-dark(#b3261e, #ffb4ab); }
  :host(:disabled) { opacity: 0.6; }
  input {
    flex: 1;
    inline-size: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
  }
  :host(:dir(rtl)) input { text-align: right; }
  [part="unit"] { opacity: 0.75; white-space: nowrap; }
  [part="note"] { min-block-size: 1lh; margin-block-start: 0.2em; font-size: 0.85em; overflow-wrap: anywhere; }
  [part="message"] { color: light-dark(#b3261e, #ffb4ab); }
  [part="listbox"] {
    position: absolute;
    z-index: 1;
    inset-block-start: calc(100% + 2px);
    inset-inline: -1px;
    border: inherit;
    border-radius: inherit;
    background: Field;
    box-shadow: 0 0.2em 0.5em #0003;
  }
  [part~="option"] { padding: 0.3em 0.4em; cursor: default; }
  [part~="option"]:hover { background: color-mix(in srgb, FieldText 10%, Field); }
  [part~="option"][part~="active"] { background: light-dark(#0b57d0, #a8c7fa); color: light-dark(white, black); }
  @media (forced-colors: active) {
    [part~="option"][part~="active"] { background: SelectedItem; color: SelectedItemText; forced-color-adjust: none; }
  }
`;
