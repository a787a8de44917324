/**
 * What each date is worth. A {@link org.lltq.shop.promise.OrderLedger} of orders gives the {@link
 * org.lltq.shop.promise.ShopState} of a day, and an {@link org.lltq.shop.promise.InquiryAppraisal} weighs an inquiry against it.
 */
package org.lltq.shop.promise;
