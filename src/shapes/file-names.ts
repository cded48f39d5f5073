/** For patterns: how the names of source files end. */
export const SOURCE_EXTENSION =
  '(?:[cm]?[jt]sx?|json[c5l]?|vue|svelte|astro|s?css|sass|less|html?|mdx?|ya?ml|toml|xml|snap|graphql|gql' +
  '|sql|prisma|proto|coffee|ejs|hbs|pug|py|rb|go|rs|java|kt|swift|php|cs|cc|[ch](?:pp)?|sh|txt|csv)';

/** The same for any file that is common in a project. */
export const EXTENSION =
  `(?:${SOURCE_EXTENSION}|log|lock|map|env|ini|conf|cfg|config|tmp|bak|out|dat|db|bin|exe|dll|node|wasm|cmd|bat|ps1` +
  '|png|jpe?g|gif|svg|webp|avif|ico|pdf|docx?|xlsx?|woff2?|ttf|mp[34]|zip|t?gz|tar|pem|tsbuildinfo)';
