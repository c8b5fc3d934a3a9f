"""Reads a JSON array of feed documents from standard input, and prints what feedparser makes of each."""
import calendar
import io
import json
import sys

import feedparser


def seconds(element, key):
    # dict.get, because feedparser answers a missing 'updated_parsed' with the date of publication.
    parsed = dict.get(element, key)
    return parsed and calendar.timegm(parsed)


def links(element, relation):
    return [link for link in element.get('links', []) if link['rel'] == relation]


def fields(element):
    return {
        'id': element.get('id'),
        'title': element.get('title'),
        'link': element.get('link'),
        'published': seconds(element, 'published_parsed'),
        'updated': seconds(element, 'updated_parsed'),
        'description': element.get('subtitle'),
        'summary': element.get('summary'),
        'content': next((content['value'] for content in element.get('content', [])), None),
        'authors': element.get('authors', []),
        'categories': [tag['term'] for tag in element.get('tags', [])],
        'enclosures': [link['href'] for link in links(element, 'enclosure')],
        'self': next((link['href'] for link in links(element, 'self')), None),
        'language': element.get('language'),
        'copyright': element.get('rights'),
    }


def read(document):
    # From a stream, since feedparser would fetch a string that looks like a URL.
    result = feedparser.parse(io.BytesIO(document.encode()), sanitize_html=False, resolve_relative_uris=False)
    return {
        'complaint': str(result.bozo_exception) if result.bozo else None,
        'version': result.version,
        'feed': fields(result.feed),
        'items': [fields(entry) for entry in result.entries],
    }


json.dump([read(document) for document in json.load(sys.stdin)], sys.stdout)
