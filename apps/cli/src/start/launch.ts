#!/usr/bin/env node
import { loadBundle } from "./load-bundle.js";

loadBundle(__dirname);
