/** Regression for orders that are still open or were held back. It knows nothing of shops. */
package org.lltq.shop.regression;
