package org.lltq.shop.forecast;

import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Job;

/** A recent inquiry, won or not, with the loads on the day it came. */
public record PastInquiry(Job job, CentreLoads loads) {}
