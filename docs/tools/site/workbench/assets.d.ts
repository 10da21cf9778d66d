/** The bundler copies the file into the site, and gives its address. */
declare module '*.wasm?url' {
  const address: string;
  export default address;
}

/** The bundler gives the text of the file. */
declare module '*.txt?raw' {
  const text: string;
  export default text;
}
