// The plain script: the element, and nothing that needs an import.
import './element/index.js';
