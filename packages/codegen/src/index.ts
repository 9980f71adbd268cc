export { render, type RenderOptions } from "./template/render.js";
