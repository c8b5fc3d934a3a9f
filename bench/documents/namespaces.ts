export const ATOM = 'http://www.w3.org/2005/Atom';
export const TWITTER = 'http://api.twitter.com/';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RSS_1 = 'http://purl.org/rss/1.0/';
