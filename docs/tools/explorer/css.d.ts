/** The bundler takes care of a style sheet that a module imports. */
declare module '*.css';
