// npm runs this before it packs the project or installs it from git. Its output must not mix with that of `npm pack`.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm has usually just installed the packages, and must not be made to start again.
const script = existsSync('node_modules/vite') ? 'build:all' : 'build';
execSync(`npm run ${script}`, { stdio: ['ignore', 2, 2], env: { ...process.env, npm_config_dry_run: '' } });
