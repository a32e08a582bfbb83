/** Results as text for people and as JSON for programs. Nothing here searches or decides anything. */
package org.testcover.formats.render;
